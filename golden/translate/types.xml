<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Types"
             identifier="2.999.1"
             tagDefault="implicit"
             extensibilityImplied="true">

  <namedType name="Blob" type="asnx:OCTET-STRING"/>

  <namedType name="Flags">
    <type>
      <namedBitList>
        <namedBit name="read" bit="0"/>
        <namedBit name="write" bit="7"/>
      </namedBitList>
    </type>
  </namedType>

  <namedType name="Level">
    <type>
      <namedNumberList>
        <namedNumber name="low" number="-1"/>
        <namedNumber name="high" number="100000000000000000000"/>
      </namedNumberList>
    </type>
  </namedType>

  <namedType name="Colour">
    <type>
      <enumerated>
        <enumeration name="red"/>
        <enumeration name="green" number="5"/>
        <extension>
          <exception type="asnx:INTEGER" literalValue="1"/>
          <enumeration name="blue"/>
        </extension>
      </enumerated>
    </type>
  </namedType>

  <namedValue name="top" type="asnx:INTEGER" literalValue="7"/>

  <namedType name="Tagged">
    <type>
      <tagged tagClass="application" number="3" tagging="explicit">
        <type>
          <tagged number="7" type="asnx:NULL"/>
        </type>
      </tagged>
    </type>
  </namedType>

  <namedType name="Record">
    <type>
      <sequence>
        <element name="name" type="asnx:UTF8String"/>
        <optional>
          <element name="age" type="asnx:INTEGER"/>
        </optional>
        <extension>
          <extensionGroup version="2">
            <optional>
              <element name="shade">
                <type>
                  <tagged number="0" type="Colour"/>
                </type>
              </element>
              <default literalValue="red"/>
            </optional>
            <componentsOf type="Extra"/>
          </extensionGroup>
          <element name="note">
            <type>
              <tagged number="2" type="asnx:IA5String"/>
            </type>
          </element>
        </extension>
        <element name="last" type="asnx:REAL"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Extra">
    <type>
      <sequence>
        <element name="extra">
          <type>
            <tagged number="1" type="asnx:BOOLEAN"/>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Bag">
    <type>
      <set/>
    </type>
  </namedType>

  <namedType name="Either">
    <type>
      <choice>
        <element name="one" type="asnx:NULL"/>
        <extension>
          <extensionGroup>
            <element name="two" type="asnx:BOOLEAN"/>
          </extensionGroup>
        </extension>
      </choice>
    </type>
  </namedType>

  <namedType name="Picked">
    <type>
      <selection element="one" type="Either"/>
    </type>
  </namedType>

  <namedType name="Short">
    <type>
      <sequenceOf minSize="1" maxSize="4">
        <element name="item" identifier="" type="asnx:INTEGER"/>
      </sequenceOf>
    </type>
  </namedType>

  <namedType name="Growing">
    <type>
      <constrained>
        <type>
          <setOf>
            <element name="entry" type="Record"/>
          </setOf>
        </type>
        <size>
          <range>
            <minInclusive literalValue="1"/>
            <maxInclusive literalValue="4"/>
          </range>
          <extension/>
        </size>
      </constrained>
    </type>
  </namedType>

</asnx:module>
