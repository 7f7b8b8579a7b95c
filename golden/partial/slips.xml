<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Slips">

  <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="&quot;X&quot; is written twice">Unused { X } ::= SEQUENCE { x X X }</asn1:notation></annotation>

  <namedType name="Within">
    <type>
      <sequence>
        <optional>
          <element name="doubled">
            <type>
              <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="&quot;OF&quot; is written twice">SEQUENCE OF OF BOOLEAN</asn1:notation></annotation>
              <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
            </type>
          </element>
        </optional>
        <element name="unclosed">
          <type>
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="the constraint needs &quot;)&quot;, but found &quot;CHOICE&quot;">INTEGER (0..5</asn1:notation></annotation>
            <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
          </type>
        </element>
        <element name="nested">
          <type>
            <choice>
              <element name="x">
                <type>
                  <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="a component needs a type after its name, but found &quot;,&quot;"/></annotation>
                  <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
                </type>
              </element>
              <element name="y" type="asnx:NULL"/>
            </choice>
          </type>
        </element>
        <optional>
          <element name="misspelt">
            <type>
              <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="a comma must come between two components, but found &quot;OPTIONL&quot;">BOOLEAN OPTIONL</asn1:notation></annotation>
              <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
            </type>
          </element>
        </optional>
        <optional>
          <element name="preset" type="asnx:INTEGER">
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="default" reason="a value must stand here, but found &quot;=&quot;">= 5</asn1:notation></annotation>
          </element>
        </optional>
        <extension>
          <extensionGroup>
            <element name="grouped">
              <type>
                <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="commas must separate the items, but found &quot;b&quot;">ENUMERATED { a b }</asn1:notation></annotation>
                <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
              </type>
            </element>
            <element name="sound" type="asnx:NULL"/>
          </extensionGroup>
        </extension>
      </sequence>
    </type>
  </namedType>

  <namedType name="Tagged">
    <type>
      <sequence>
        <element name="a">
          <type>
            <tagged number="1">
              <type>
                <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="IMPLICT is not a keyword; did you mean IMPLICIT?">IMPLICT INTEGER</asn1:notation></annotation>
                <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
              </type>
            </tagged>
          </type>
        </element>
        <element name="b">
          <type>
            <tagged number="2" type="asnx:NULL"/>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Boxed">
    <type>
      <sequence>
        <element name="x">
          <type>
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="&quot;X&quot; is written twice">X X</asn1:notation></annotation>
            <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
          </type>
        </element>
        <element name="y" type="asnx:NULL"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="NoComma">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="a comma must come between two components, but found &quot;b&quot;">NoComma ::= SEQUENCE { a NULL b NULL, c NULL }</asn1:notation></annotation>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
  </namedType>

  <namedType name="StrayComma">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="a component needs a type after its name, but found &quot;,&quot;">StrayComma ::= SEQUENCE { a, INTEGER, c NULL }</asn1:notation></annotation>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
  </namedType>

  <namedType name="Marker">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="a comma must come between two components, but found &quot;...&quot;">Marker ::= SEQUENCE { a NULL ..., c NULL }</asn1:notation></annotation>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
  </namedType>

  <namedType name="HalfTag">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="a component needs a type after its name, but found &quot;0&quot;">HalfTag ::= SEQUENCE { a 0] NULL, c NULL }</asn1:notation></annotation>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
  </namedType>

  <namedType name="Early">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="an assignment needs &quot;::=&quot; after its name and any type, but found &quot;}&quot;">Early ::= SEQUENCE {
    a SEQUENCE { x NULL }}
    b BOOLEAN
}</asn1:notation></annotation>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
  </namedType>

</asnx:module>
