<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Inexact">

  <namedType name="Reading">
    <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="1">{ mantissa 3, base 2, exponent -2 }</asn1:notation></annotation>
    <type>
      <sequence>
        <element name="at" type="asnx:UTCTime"/>
        <optional>
          <element name="size" type="asnx:REAL"/>
          <default literalValue="7.5E-1"/>
        </optional>
      </sequence>
    </type>
  </namedType>

  <namedValue name="one" type="asnx:REAL" literalValue="1.0E0"/>

  <namedValue name="whole" type="Reading">
    <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="1">{ at "3001021200-0130", size 2.0 }</asn1:notation></annotation>
    <literalValue>
      <at>30-01-02T13:30:00Z</at>
      <size>2.0E0</size>
    </literalValue>
  </namedValue>

  <namedValue name="named" type="Reading">
    <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="value" literal="1">"3001021200+0100"</asn1:notation></annotation>
    <value>
      <element name="at" literalValue="30-01-02T11:00:00Z"/>
      <element name="size" value="one"/>
    </value>
  </namedValue>

</asnx:module>
