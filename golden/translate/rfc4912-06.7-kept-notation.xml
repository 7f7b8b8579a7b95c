<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Crates">

  <namedType name="Slat" type="asnx:INTEGER"/>

  <namedType name="OnBuiltIn">
    <type ref="asnx:INTEGER">
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="prefix">[PER: WIDTH 3]</asn1:notation></annotation>
    </type>
  </namedType>

  <namedType name="OnReference">
    <type ref="Slat">
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="prefix">[PER: WIDTH 3]</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="prefix">[JER: NAME AS "s"]</asn1:notation></annotation>
    </type>
  </namedType>

  <namedType name="AroundTag">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="prefix">[JER: UNWRAPPED]</asn1:notation></annotation>
      <tagged number="1">
        <type ref="Slat">
          <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="prefix">[PER: WIDTH 3]</asn1:notation></annotation>
        </type>
      </tagged>
    </type>
  </namedType>

  <namedType name="OnItems">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="prefix">[JER: TEXT ALL AS CAPITALIZED]</asn1:notation></annotation>
      <enumerated>
        <enumeration name="pine"/>
      </enumerated>
    </type>
  </namedType>

  <namedType name="OnComponent">
    <type>
      <sequence>
        <element ref="lid">
          <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="prefix">[JER: NAME AS "top"]</asn1:notation></annotation>
        </element>
      </sequence>
    </type>
  </namedType>

  <element name="lid" type="asnx:BOOLEAN"/>

</asnx:module>
