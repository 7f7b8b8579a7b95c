<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Types"
             tagDefault="implicit">

  <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="LOST is neither defined nor imported">EITHER ::= LOST</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="Twice is defined twice">Twice ::= REAL</asn1:notation></annotation>
  <import name="Elsewhere"/>

  <namedType name="Trip">
    <type>
      <sequence>
        <element name="id" type="asnx:INTEGER"/>
        <element name="route">
          <type>
            <tagged number="0">
              <type>
                <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="Lost is neither defined nor imported">Lost</asn1:notation></annotation>
                <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
              </type>
            </tagged>
          </type>
        </element>
        <element name="stops">
          <type>
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="constraint" reason="most is neither defined nor imported">SIZE (1..most)</asn1:notation></annotation>
            <sequenceOf>
              <element name="item" identifier="" type="Known"/>
            </sequenceOf>
          </type>
        </element>
        <element name="fare">
          <type>
            <constrained>
              <type ref="asnx:INTEGER">
                <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="constraint" reason="most is neither defined nor imported">(0..most)</asn1:notation></annotation>
              </type>
              <range>
                <minInclusive literalValue="1"/>
                <maxInclusive literalValue="9"/>
              </range>
            </constrained>
          </type>
        </element>
        <optional>
          <element name="paid" type="asnx:BOOLEAN">
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="default" reason="perhaps is neither defined nor imported">perhaps</asn1:notation></annotation>
          </element>
        </optional>
        <optional>
          <element name="class">
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="default" reason="this needs the type [1] IMPLICIT Lost, which has an error">first</asn1:notation></annotation>
            <type>
              <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="Lost is neither defined nor imported">[1] IMPLICIT Lost</asn1:notation></annotation>
              <tagged number="1">
                <type>
                  <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
                </type>
              </tagged>
            </type>
          </element>
        </optional>
        <element name="driver">
          <type>
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="LIST must stand before &quot;SEQUENCE OF name Type&quot; itself" uses="Elsewhere.Known">[2] [RXER:LIST] Known</asn1:notation></annotation>
            <tagged number="2">
              <type>
                <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
              </type>
            </tagged>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Garbled">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="a comma must come between two components, but found &quot;b&quot;" uses="Elsewhere.Known">Garbled ::= SEQUENCE { a Known b NULL }</asn1:notation></annotation>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
  </namedType>

  <namedType name="Trips">
    <type>
      <setOf>
        <element name="item" identifier="" type="Garbled"/>
      </setOf>
    </type>
  </namedType>

  <namedType name="Alias">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="Lost is neither defined nor imported">Alias ::= Lost</asn1:notation></annotation>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
  </namedType>

  <namedType name="Tagged">
    <type>
      <tagged tagClass="application" number="1">
        <type>
          <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="Lost is neither defined nor imported">Lost (SIZE (1))</asn1:notation></annotation>
          <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
        </type>
      </tagged>
    </type>
  </namedType>

  <namedValueSet name="Codes" type="asnx:INTEGER">
    <valueSet>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="member" reason="unknown is neither defined nor imported" position="2">unknown</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="member" reason="other is neither defined nor imported" position="1" addition="true">other</asn1:notation></annotation>
      <union>
        <literalValue>1</literalValue>
        <literalValue>3</literalValue>
      </union>
      <extension/>
    </valueSet>
  </namedValueSet>

  <namedType name="None">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="unknown is neither defined nor imported">None INTEGER ::= { unknown }</asn1:notation></annotation>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
  </namedType>

  <namedType name="Twice" type="asnx:NULL"/>

  <namedType name="Loop">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="Loop is defined only in terms of itself">Loop ::= Loop</asn1:notation></annotation>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
  </namedType>

</asnx:module>
