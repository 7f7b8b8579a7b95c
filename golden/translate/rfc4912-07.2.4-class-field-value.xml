<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Lockers">

  <namedClass name="LOCKER">
    <class>
      <valueField name="number" type="asnx:INTEGER"/>
      <typeField name="Content"/>
    </class>
  </namedClass>

  <namedValue name="top" type="asnx:INTEGER" literalValue="20"/>

  <namedValue name="fixedLiteral" literalValue="4">
    <type>
      <fromClass class="LOCKER" fieldName="number"/>
    </type>
  </namedValue>

  <namedValue name="fixedReference" value="top">
    <type>
      <fromClass class="LOCKER" fieldName="number"/>
    </type>
  </namedValue>

  <namedValue name="openLiteral">
    <type>
      <fromClass class="LOCKER" fieldName="Content"/>
    </type>
    <value>
      <openTypeValue type="asnx:BOOLEAN" literalValue="true"/>
    </value>
  </namedValue>

  <namedValue name="openReference">
    <type>
      <fromClass class="LOCKER" fieldName="Content"/>
    </type>
    <value>
      <openTypeValue type="asnx:INTEGER" value="top"/>
    </value>
  </namedValue>

  <namedValue name="openStructure">
    <type>
      <fromClass class="LOCKER" fieldName="Content"/>
    </type>
    <value>
      <openTypeValue>
        <type>
          <setOf>
            <element name="item" identifier="" type="asnx:REAL"/>
          </setOf>
        </type>
        <literalValue>
          <item>0</item>
        </literalValue>
      </openTypeValue>
    </value>
  </namedValue>

  <namedValue name="nested">
    <type>
      <sequence>
        <element name="content">
          <type>
            <fromClass class="LOCKER" fieldName="Content"/>
          </type>
        </element>
      </sequence>
    </type>
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <content asnx:literal="false">
        <openTypeValue type="asnx:INTEGER" literalValue="1"/>
      </content>
    </literalValue>
  </namedValue>

</asnx:module>
