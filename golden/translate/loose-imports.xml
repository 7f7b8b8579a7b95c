<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Loose">

  <import name="Nowhere"/>
  <import name="Shy" identifier="2.999.2"/>

  <namedType name="Both">
    <type>
      <sequence>
        <element name="hidden" type="Hidden"/>
        <element name="remote" type="Remote"/>
      </sequence>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Shy"
             identifier="2.999.2"
             tagDefault="explicit">

  <namedType name="Hidden" type="asnx:NULL"/>

</asnx:module>
</modules>
