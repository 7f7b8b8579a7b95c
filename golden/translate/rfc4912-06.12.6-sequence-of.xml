<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Queues">

  <namedType name="Unnamed">
    <type>
      <sequenceOf>
        <element name="item" identifier="" type="asnx:BOOLEAN"/>
      </sequenceOf>
    </type>
  </namedType>

  <namedType name="Named">
    <type>
      <sequenceOf>
        <element name="person" type="asnx:UTF8String"/>
      </sequenceOf>
    </type>
  </namedType>

  <namedType name="NamedItem">
    <type>
      <sequenceOf>
        <element name="item" type="asnx:UTF8String"/>
      </sequenceOf>
    </type>
  </namedType>

  <namedType name="Renamed">
    <type>
      <sequenceOf>
        <element name="Who" identifier="person" type="asnx:UTF8String"/>
      </sequenceOf>
    </type>
  </namedType>

  <namedType name="Grouped">
    <type>
      <sequenceOf>
        <group name="entry">
          <type>
            <sequence>
              <element name="person" type="asnx:UTF8String"/>
            </sequence>
          </type>
        </group>
      </sequenceOf>
    </type>
  </namedType>

  <namedType name="Nested">
    <type>
      <sequenceOf>
        <element name="item" identifier="">
          <type>
            <sequenceOf>
              <element name="item" identifier="" type="Named"/>
            </sequenceOf>
          </type>
        </element>
      </sequenceOf>
    </type>
  </namedType>

</asnx:module>
