<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Aviary">

  <namedClass name="BIRD">
    <class>
      <valueField name="ring" type="asnx:INTEGER"/>
    </class>
  </namedClass>

  <namedClass name="FOWL" class="BIRD"/>

  <namedObject name="wren" class="BIRD">
    <object>
      <field name="ring" literalValue="1"/>
    </object>
  </namedObject>

  <namedObject name="jenny" class="FOWL" object="wren"/>

  <namedObjectSet name="Small" class="BIRD">
    <objectSet>
      <object ref="wren"/>
    </objectSet>
  </namedObjectSet>

  <namedObjectSet name="Tiny" class="FOWL" objectSet="Small"/>

</asnx:module>
