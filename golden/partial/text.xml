<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Text"
             tagDefault="explicit">

  <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="OBJECT-TYPE is used as a macro, and macros have no ASN.X form">packets OBJECT-TYPE
    SYNTAX INTEGER
    ACCESS read-only
    ::= { 2 999 }</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="text" reason="5 is not a value of NULL">ENCODING-CONTROL XER DEFAULT-FOR-EMPTY After AS 5</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="text" reason="&quot;,&quot; is written twice">Hidden, , Too FROM Second</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="text" reason="only another module can follow END, but found &quot;and&quot;">and some prose</asn1:notation></annotation>
  <import name="First"/>
  <import name="Third"/>

  <namedType name="Uses">
    <type>
      <sequence>
        <element name="a" type="Sound"/>
        <element name="b">
          <type>
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="this needs Hidden, which a syntax error may hide">Hidden</asn1:notation></annotation>
            <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
          </type>
        </element>
        <element name="c" type="Later"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="After" type="asnx:NULL"/>

</asnx:module>
