<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="SeesOne">

  <import name="Numbered" identifier="2.999.1" schemaIdentity="urn:oid:2.999.1"/>

  <namedType name="Ticket" type="Token"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="SeesTwo">

  <import name="Declared" identifier="2.999.3" schemaIdentity="urn:example:declared"/>
  <import name="Nameless" schemaIdentity="urn:x-asn1-module:Nameless"/>

  <namedType name="Pass">
    <type ref="Token" context="urn:x-asn1-module:Nameless"/>
  </namedType>

  <namedType name="Visa" type="Stamp"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Numbered"
             identifier="2.999.1"
             schemaIdentity="urn:oid:2.999.1">

  <import name="Declared" identifier="2.999.3" schemaIdentity="urn:example:declared"/>

  <namedType name="Token" type="asnx:INTEGER"/>

  <namedType name="Theirs">
    <type ref="Token" context="urn:example:declared"/>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Nameless"
             schemaIdentity="urn:x-asn1-module:Nameless">

  <import name="Declared" identifier="2.999.3" schemaIdentity="urn:example:declared"/>

  <namedType name="Token" type="asnx:BOOLEAN"/>

  <namedType name="Pair">
    <type>
      <sequence>
        <element name="token">
          <type ref="Token" context="urn:x-asn1-module:Nameless"/>
        </element>
        <element name="stamp" type="Stamp"/>
      </sequence>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Declared"
             identifier="2.999.3"
             schemaIdentity="urn:example:declared">

  <namedType name="Token" type="asnx:NULL"/>

  <namedType name="Stamp" type="asnx:REAL"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Contested"
             identifier="2.999.4"
             schemaIdentity="urn:x-asn1-module:Contested">

  <namedType name="Token" type="asnx:REAL"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Squatter"
             schemaIdentity="urn:oid:2.999.4"/>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Late"
             identifier="2.999.5"
             schemaIdentity="urn:oid:2.999.5">

  <namedType name="Token" type="asnx:UTF8String"/>

</asnx:module>
</modules>
