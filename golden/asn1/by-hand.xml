<?xml version="1.0"?>
<!-- Forms that RFC 4912 allows and asnx translate does not write -->
<x:module xmlns:x="urn:ietf:params:xml:ns:asnx" xmlns:me="urn:hand" name="ByHand" targetNamespace="urn:hand" tagDefault="automatic">
 <annotation>Written by hand.</annotation>
 <namedType name="Entry">
  <annotation>One line of a log.</annotation>
  <type>
   <sequence>
    <component name="when"><type ref="x:GeneralizedTime"/></component>
    <attribute name="Level-Name" identifier="level" type="x:UTF8String"/>
    <optional>
     <element name="count">
      <type><prefixed><TAG tagClass="application" number="1"/><XER><useNumber/></XER><type ref="x:INTEGER"/></prefixed></type>
     </element>
     <default><literalValue x:literal="true"> 007 </literalValue></default>
    </optional>
   </sequence>
  </type>
 </namedType>
 <namedValue name="now" type="x:GeneralizedTime" literalValue="2030-01-02T03:04:05Z"/>
 <namedValue name="entry" type="me:Entry">
  <literalValue Level-Name="info"><when x:literal="false" ref="me:now"/></literalValue>
 </namedValue>
 <element name="log"><type><sequenceOf minSize="1"><element name="entry" type="me:Entry"/></sequenceOf></type></element>
</x:module>
