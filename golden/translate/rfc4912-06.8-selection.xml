<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:payments"
             name="Payments"
             targetNamespace="urn:example:payments">

  <namedType name="Payment">
    <type>
      <choice>
        <element name="Coins" identifier="cash" type="asnx:INTEGER"/>
        <attribute name="card" type="asnx:UTF8String"/>
        <group name="split">
          <type>
            <choice>
              <element name="half" type="asnx:NULL"/>
            </choice>
          </type>
        </group>
      </choice>
    </type>
  </namedType>

  <namedType name="Amount">
    <type>
      <union>
        <member name="whole" type="asnx:INTEGER"/>
        <member name="part" type="asnx:REAL"/>
      </union>
    </type>
  </namedType>

  <namedType name="Element">
    <type>
      <selection element="Coins" type="tns:Payment"/>
    </type>
  </namedType>

  <namedType name="Attribute">
    <type>
      <selection attribute="card" type="tns:Payment"/>
    </type>
  </namedType>

  <namedType name="Nested">
    <type>
      <selection element="half">
        <type>
          <selection group="split" type="tns:Payment"/>
        </type>
      </selection>
    </type>
  </namedType>

  <namedType name="Member">
    <type>
      <selection member="part" type="tns:Amount"/>
    </type>
  </namedType>

  <namedType name="InLine">
    <type>
      <selection element="only">
        <type>
          <choice>
            <element name="only" type="asnx:NULL"/>
          </choice>
        </type>
      </selection>
    </type>
  </namedType>

</asnx:module>
