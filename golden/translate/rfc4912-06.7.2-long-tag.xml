<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Labels"
             tagDefault="explicit">

  <namedValue name="gate" type="asnx:INTEGER" literalValue="31"/>

  <namedType name="Label">
    <type>
      <sequence>
        <element ref="owner">
          <TAG number="0"/>
        </element>
        <attribute ref="flight">
          <TAG tagClass="application" number="31" tagging="implicit"/>
        </attribute>
        <element ref="heavy">
          <TAG tagClass="private" number="1" tagging="explicit"/>
          <XER>
            <attribute/>
          </XER>
          <TAG number="2"/>
        </element>
      </sequence>
    </type>
  </namedType>

  <element name="owner" type="asnx:UTF8String"/>

  <attribute name="flight" type="asnx:INTEGER"/>

  <element name="heavy" type="asnx:BOOLEAN"/>

</asnx:module>
