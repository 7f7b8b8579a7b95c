<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Planets">

  <namedClass name="BODY">
    <class>
      <valueField name="mass" type="asnx:INTEGER"/>
      <optional>
        <objectField name="moon" class="BODY"/>
      </optional>
    </class>
  </namedClass>

  <namedObject name="earth" class="BODY">
    <object>
      <field name="mass" literalValue="81"/>
      <field name="moon">
        <object>
          <field name="mass" literalValue="1"/>
        </object>
      </field>
    </object>
  </namedObject>

  <namedValue name="direct" type="asnx:INTEGER">
    <value>
      <fromObjects object="earth" fieldName="mass"/>
    </value>
  </namedValue>

  <namedValue name="linked" type="asnx:INTEGER">
    <value>
      <fromObjects object="earth" fieldName="moon/mass"/>
    </value>
  </namedValue>

  <namedValue name="nested">
    <type>
      <sequence>
        <element name="mass" type="asnx:INTEGER"/>
      </sequence>
    </type>
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <mass asnx:literal="false">
        <fromObjects object="earth" fieldName="mass"/>
      </mass>
    </literalValue>
  </namedValue>

  <namedType name="Single">
    <type>
      <constrained type="asnx:INTEGER">
        <value>
          <fromObjects object="earth" fieldName="mass"/>
        </value>
        <exception type="asnx:INTEGER">
          <value>
            <fromObjects object="earth" fieldName="moon/mass"/>
          </value>
        </exception>
      </constrained>
    </type>
  </namedType>

</asnx:module>
