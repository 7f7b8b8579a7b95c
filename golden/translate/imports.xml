<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Main">

  <import name="Left" identifier="2.999.3" schemaIdentity="urn:oid:2.999.3"/>
  <import name="Right" schemaIdentity="urn:x-asn1-module:Right"/>

  <namedType name="Both">
    <type>
      <sequence>
        <element name="left">
          <type ref="Id" context="urn:oid:2.999.3"/>
        </element>
        <element name="right">
          <type ref="Id" context="urn:x-asn1-module:Right"/>
        </element>
        <element name="deep" type="Deep"/>
      </sequence>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Left"
             identifier="2.999.3"
             schemaIdentity="urn:oid:2.999.3"
             tagDefault="explicit">

  <namedType name="Id" type="asnx:INTEGER"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Right"
             schemaIdentity="urn:x-asn1-module:Right"
             tagDefault="explicit">

  <import name="Main"/>

  <namedType name="Id" type="asnx:UTF8String"/>

  <namedType name="Deep">
    <type>
      <setOf>
        <element name="item" identifier="" type="Both"/>
      </setOf>
    </type>
  </namedType>

</asnx:module>
</modules>
