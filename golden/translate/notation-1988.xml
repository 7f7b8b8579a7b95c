<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Old"
             tagDefault="explicit">

  <namedType name="UTF8String">
    <type>
      <tagged tagClass="universal" number="12" tagging="implicit" type="asnx:OCTET-STRING"/>
    </type>
  </namedType>

  <namedType name="Algorithm">
    <type>
      <sequence>
        <element name="id" type="asnx:OBJECT-IDENTIFIER"/>
        <element name="parameters">
          <type>
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="type">ANY DEFINED BY id</asn1:notation></annotation>
            <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Unnamed">
    <type>
      <sequence>
        <element name="algorithm" type="Algorithm"/>
        <element name="uTF8String" type="asnx:UTF8String"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Pick">
    <type>
      <choice>
        <element name="number" type="asnx:INTEGER"/>
      </choice>
    </type>
  </namedType>

  <namedValue name="pick" type="Pick">
    <literalValue>
      <number>5</number>
    </literalValue>
  </namedValue>

  <namedValue name="five" type="asnx:INTEGER" literalValue="5"/>

  <namedType name="Usual">
    <type>
      <sequence>
        <optional>
          <element name="pick" type="Pick"/>
          <default>
            <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
              <number asnx:literal="false" ref="five"/>
            </literalValue>
          </default>
        </optional>
      </sequence>
    </type>
  </namedType>

  <namedValue name="digest" type="Algorithm">
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <id>2.999</id>
      <parameters asnx:literal="false">
        <openTypeValue type="asnx:NULL" literalValue=""/>
      </parameters>
    </literalValue>
  </namedValue>

</asnx:module>
