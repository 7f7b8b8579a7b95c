<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:ns1="urn:example:archive"
             xmlns:st="urn:example:stacks"
             name="Archive"
             targetNamespace="urn:example:archive"
             targetPrefix="ns1">

  <import name="Stacks" namespace="urn:example:stacks"/>

  <namedType name="Local" type="ns1:Folio"/>

  <namedType name="Imported" type="st:Shelfmark"/>

  <namedType name="External" type="st:Shelfmark"/>

  <namedType name="Folio" type="asnx:INTEGER"/>

  <namedType name="Qualified">
    <type xmlns:ns2="urn:example:ead" ref="ns2:Fonds" embedded="true"/>
  </namedType>

  <namedType name="Located">
    <type ref="st:Box" context="urn:example:boxes" embedded="true"/>
  </namedType>

  <namedType name="Unqualified">
    <type ref="Loose" embedded="true"/>
  </namedType>

  <namedType name="Declared">
    <type elementType="deed"/>
  </namedType>

  <namedType name="DeclaredIn">
    <type elementType="law:deed" context="urn:example:dtd"/>
  </namedType>

  <namedType name="Tagged">
    <type>
      <tagged number="3">
        <type ref="Loose" embedded="true"/>
      </tagged>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:st="urn:example:stacks"
             name="Stacks"
             targetNamespace="urn:example:stacks"
             targetPrefix="st">

  <namedType name="Shelfmark" type="asnx:UTF8String"/>

</asnx:module>
</modules>
