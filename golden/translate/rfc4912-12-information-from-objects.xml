<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Coins">

  <namedClass name="COIN">
    <class>
      <valueField name="worth" type="asnx:INTEGER"/>
    </class>
  </namedClass>

  <namedObject name="penny" class="COIN">
    <object>
      <field name="worth" literalValue="1"/>
    </object>
  </namedObject>

  <namedObjectSet name="Purse" class="COIN">
    <objectSet>
      <object ref="penny"/>
    </objectSet>
  </namedObjectSet>

  <namedValue name="ofObject" type="asnx:INTEGER">
    <value>
      <fromObjects object="penny" fieldName="worth"/>
    </value>
  </namedValue>

  <namedType name="OfSet">
    <type>
      <fromObjects objectSet="Purse" fieldName="worth"/>
    </type>
  </namedType>

  <namedValue name="ofDummyReference" type="asnx:INTEGER">
    <value>
      <fromObjects object="penny" fieldName="worth"/>
    </value>
  </namedValue>

  <namedValue name="ofDummyDefinition" type="asnx:INTEGER">
    <value>
      <fromObjects fieldName="worth">
        <object>
          <field name="worth" literalValue="2"/>
        </object>
      </fromObjects>
    </value>
  </namedValue>

  <namedType name="OfDummySetReference">
    <type>
      <fromObjects objectSet="Purse" fieldName="worth"/>
    </type>
  </namedType>

  <namedType name="OfDummySetDefinition">
    <type>
      <fromObjects fieldName="worth">
        <objectSet>
          <object ref="penny"/>
          <extension/>
        </objectSet>
      </fromObjects>
    </type>
  </namedType>

  <namedValue name="ofParameterizedObject" type="asnx:INTEGER">
    <value>
      <fromObjects fieldName="worth">
        <object>
          <field name="worth" literalValue="5"/>
        </object>
      </fromObjects>
    </value>
  </namedValue>

  <namedType name="OfParameterizedSet">
    <type>
      <fromObjects fieldName="worth">
        <objectSet>
          <union>
            <objectSet ref="Purse"/>
            <object ref="penny"/>
          </union>
        </objectSet>
      </fromObjects>
    </type>
  </namedType>

</asnx:module>
