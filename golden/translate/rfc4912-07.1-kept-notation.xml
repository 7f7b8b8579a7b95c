<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Telegrams">

  <namedType name="Wire">
    <type>
      <sequence>
        <element name="words" type="asnx:INTEGER"/>
        <element name="text" type="asnx:IA5String"/>
        <optional>
          <element name="copies">
            <type>
              <sequenceOf>
                <element name="item" identifier="" type="asnx:IA5String"/>
              </sequenceOf>
            </type>
          </element>
        </optional>
      </sequence>
    </type>
  </namedType>

  <namedType name="Packed">
    <type>
      <constrained type="asnx:OCTET-STRING">
        <contents>
          <containing type="asnx:INTEGER"/>
        </contents>
      </constrained>
    </type>
  </namedType>

  <namedValue name="packed" type="Packed" literalValue="">
    <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="1">CONTAINING 5</asn1:notation></annotation>
  </namedValue>

  <namedValue name="second" type="Wire">
    <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="2">{ "stop", {0, 0} }</asn1:notation></annotation>
    <value>
      <element name="words" literalValue="1"/>
      <element name="text" literalValue="stop"/>
    </value>
  </namedValue>

  <namedValue name="deep" type="Wire">
    <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="4">{ "b", {0, 0} }</asn1:notation></annotation>
    <value>
      <element name="words" literalValue="2"/>
      <element name="text" literalValue="go"/>
      <element name="copies">
        <value>
          <element name="item" literalValue="a"/>
          <element name="item" literalValue="b"/>
        </value>
      </element>
    </value>
  </namedValue>

  <namedType name="Ends">
    <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="2">{ "y", {0, 0} }</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="4">{ "w", {0, 0} }</asn1:notation></annotation>
    <type>
      <constrained type="asnx:IA5String">
        <union>
          <literalValue>x</literalValue>
          <literalValue>y</literalValue>
          <literalValue>z</literalValue>
          <literalValue>w</literalValue>
        </union>
      </constrained>
    </type>
  </namedType>

  <namedValue name="intact" type="asnx:IA5String" literalValue="after"/>

  <element name="cable">
    <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="1">{ "c", {0, 0} }</asn1:notation></annotation>
    <type>
      <sequence>
        <optional>
          <element name="text" type="asnx:IA5String"/>
          <default literalValue="c"/>
        </optional>
      </sequence>
    </type>
  </element>

  <encodingControls>
    <XER>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="1">{ "none", {0, 0} }</asn1:notation></annotation>
      <targettedInstruction>
        <defaultForEmpty literalValue="none"/>
        <target type="Wire">
          <component>text</component>
        </target>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
