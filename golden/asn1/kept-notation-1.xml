<?xml version="1.0" encoding="UTF-8"?>
<!-- Version 1 of the format, which every release must read. Never regenerate this file. -->
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Stored"
             identifier="2.999">

  <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="iri">"/Example/Stored"</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="section">ENCODING-CONTROL PER
[SIZE 8] Day</asn1:notation></annotation>

  <namedType name="Day" type="asnx:DATE"/>

  <namedType name="Year">
    <type>
      <constrained type="asnx:TIME">
        <includes>
          <type ref="asnx:TIME">
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="constraint">SETTINGS "Basic=Date Date=Y"</asn1:notation></annotation>
          </type>
        </includes>
      </constrained>
    </type>
  </namedType>

  <namedType name="Listed">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="prefix">[JER: ARRAY]</asn1:notation></annotation>
      <sequence/>
    </type>
  </namedType>

  <namedValue name="ended" type="asnx:IA5String" literalValue="a">
    <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="1">{ "a", {0, 0} }</asn1:notation></annotation>
  </namedValue>

  <namedType name="Algorithm">
    <type>
      <sequence>
        <element name="id" type="asnx:INTEGER"/>
        <element name="parameters">
          <type>
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="type">ANY DEFINED BY id</asn1:notation></annotation>
            <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

</asnx:module>
