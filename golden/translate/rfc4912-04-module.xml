<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:hb="urn:example:harbour"
             name="Harbour"
             identifier="1.3.9999.4"
             schemaIdentity="urn:example:id:harbour"
             targetNamespace="urn:example:harbour"
             targetPrefix="hb"
             tagDefault="implicit"
             extensibilityImplied="true">

  <namedType name="Berth" type="asnx:INTEGER"/>

  <namedType name="Draught" type="asnx:REAL"/>

  <element name="mooring" type="hb:Berth"/>

  <attribute name="depth" type="hb:Draught"/>

  <element name="ETA" identifier="arrival" type="asnx:GeneralizedTime"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="NoTagDefault"
             tagDefault="explicit"/>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="ExplicitTags"
             tagDefault="explicit"/>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:bare"
             name="AutomaticTags"
             identifier="2.999"
             targetNamespace="urn:example:bare"/>
</modules>
