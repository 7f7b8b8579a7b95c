<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Fleets">

  <namedClass name="SHIP">
    <class>
      <valueField name="hull" type="asnx:INTEGER"/>
    </class>
  </namedClass>

  <namedObject name="tug" class="SHIP">
    <object>
      <field name="hull" literalValue="1"/>
    </object>
  </namedObject>

  <namedObject name="barge" class="SHIP">
    <object>
      <field name="hull" literalValue="2"/>
    </object>
  </namedObject>

  <namedObjectSet name="Root" class="SHIP">
    <objectSet>
      <union>
        <object ref="tug"/>
        <object ref="barge"/>
      </union>
    </objectSet>
  </namedObjectSet>

  <namedObjectSet name="LoneSet" class="SHIP" objectSet="Root"/>

  <namedObjectSet name="LoneObject" class="SHIP">
    <objectSet>
      <object ref="tug"/>
    </objectSet>
  </namedObjectSet>

  <namedObjectSet name="Marked" class="SHIP">
    <objectSet>
      <objectSet ref="Root"/>
      <extension/>
    </objectSet>
  </namedObjectSet>

  <namedObjectSet name="Grown" class="SHIP">
    <objectSet>
      <object ref="tug"/>
      <extension>
        <object ref="barge"/>
      </extension>
    </objectSet>
  </namedObjectSet>

  <namedObjectSet name="OnlyMarker" class="SHIP">
    <objectSet>
      <extension/>
    </objectSet>
  </namedObjectSet>

  <namedObjectSet name="OnlyAdditions" class="SHIP">
    <objectSet>
      <extension>
        <objectSet ref="Root"/>
      </extension>
    </objectSet>
  </namedObjectSet>

</asnx:module>
