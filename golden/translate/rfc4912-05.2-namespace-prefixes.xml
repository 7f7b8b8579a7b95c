<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:market"
             xmlns:ns4="urn:example:w"
             xmlns:ns3="urn:example:x"
             xmlns:ns1="urn:example:y"
             xmlns:ns2="urn:example:z"
             name="Market"
             targetNamespace="urn:example:market">

  <import name="A-Wished" namespace="urn:example:z"/>
  <import name="B-Taken" namespace="urn:example:y"/>
  <import name="C-Plain" namespace="urn:example:x"/>
  <import name="D-Shared" namespace="urn:example:market"/>
  <import name="E-Reserved" namespace="urn:example:w"/>

  <namedType name="Stall">
    <type>
      <sequence>
        <element name="apple" type="ns2:Apple"/>
        <element name="bean" type="ns1:Bean"/>
        <element name="corn" type="ns3:Corn"/>
        <element name="date" type="tns:Date"/>
        <element name="egg" type="ns4:Egg"/>
        <element name="own" type="tns:Price"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Price" type="asnx:INTEGER"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:ns2="urn:example:z"
             name="A-Wished"
             targetNamespace="urn:example:z"
             targetPrefix="ns2">

  <namedType name="Apple" type="asnx:NULL"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:y"
             name="B-Taken"
             targetNamespace="urn:example:y"
             targetPrefix="tns">

  <namedType name="Bean" type="asnx:NULL"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:x"
             name="C-Plain"
             targetNamespace="urn:example:x">

  <namedType name="Corn" type="asnx:NULL"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:shared="urn:example:market"
             name="D-Shared"
             targetNamespace="urn:example:market"
             targetPrefix="shared">

  <namedType name="Date" type="asnx:NULL"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:w"
             name="E-Reserved"
             targetNamespace="urn:example:w"
             targetPrefix="asnx">

  <namedType name="Egg" type="asnx:NULL"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:v"
             name="F-Forbidden"
             targetNamespace="urn:example:v"
             targetPrefix="xmlns"/>
</modules>
