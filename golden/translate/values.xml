<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Values">

  <namedValue name="yes" type="asnx:BOOLEAN" literalValue="true"/>

  <namedValue name="nothing" type="asnx:NULL" literalValue=""/>

  <namedValue name="big" type="asnx:INTEGER" literalValue="-123456789012345678901234567890"/>

  <namedValue name="half" type="asnx:REAL" literalValue="5.0E-1">
    <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="1">{ mantissa 1, base 2, exponent -1 }</asn1:notation></annotation>
  </namedValue>

  <namedValue name="hundred" type="asnx:REAL" literalValue="1.0E2"/>

  <namedValue name="endless" type="asnx:REAL" literalValue="-INF"/>

  <namedValue name="bits" type="asnx:BIT-STRING" literalValue="1010"/>

  <namedValue name="flags" literalValue="001">
    <type>
      <namedBitList>
        <namedBit name="a" bit="0"/>
        <namedBit name="c" bit="2"/>
      </namedBitList>
    </type>
  </namedValue>

  <namedValue name="octets" type="asnx:OCTET-STRING" literalValue="A0"/>

  <namedValue name="root" type="asnx:OBJECT-IDENTIFIER" literalValue="1.2.3"/>

  <namedValue name="step" type="asnx:RELATIVE-OID" literalValue="4.5"/>

  <namedValue name="leaf" type="asnx:OBJECT-IDENTIFIER" literalValue="1.2.3.4.5.6"/>

  <namedValue name="text" type="asnx:UTF8String" literalValue="&lt;a &amp; &quot;b&quot;>&#x9;&#xA;é"/>

  <namedValue name="moment" type="asnx:GeneralizedTime" literalValue="2024-02-29T11:30:00Z">
    <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="1">"2024022912,5+0100"</asn1:notation></annotation>
  </namedValue>

  <namedValue name="alias" type="asnx:BOOLEAN" value="yes"/>

  <namedType name="Shape">
    <type>
      <sequence>
        <attribute name="kind">
          <type>
            <enumerated>
              <enumeration name="round"/>
              <enumeration name="square"/>
            </enumerated>
          </type>
        </attribute>
        <element name="filled" type="asnx:BOOLEAN"/>
        <element name="corners">
          <type>
            <sequenceOf>
              <element name="corner">
                <type>
                  <choice>
                    <element name="at" type="asnx:INTEGER"/>
                    <element name="none" type="asnx:NULL"/>
                  </choice>
                </type>
              </element>
            </sequenceOf>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedValue name="literal" type="Shape">
    <literalValue kind="round">
      <filled>true</filled>
      <corners>
        <corner>
          <at>1</at>
        </corner>
        <corner>
          <none/>
        </corner>
      </corners>
    </literalValue>
  </namedValue>

  <namedValue name="mixed" type="Shape">
    <literalValue kind="square" xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <filled asnx:literal="false" ref="yes"/>
      <corners/>
    </literalValue>
  </namedValue>

  <namedValue name="written" type="Shape">
    <literalValue kind="round">
      <filled>false</filled>
      <corners/>
    </literalValue>
  </namedValue>

</asnx:module>
