<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Orchard">

  <namedType name="Trees" type="asnx:INTEGER"/>

  <namedValue name="rows" type="Trees" literalValue="12"/>

  <namedValue name="columns" type="asnx:INTEGER" value="rows"/>

  <namedValue name="ripe" literalValue="late">
    <type>
      <enumerated>
        <enumeration name="early"/>
        <enumeration name="late"/>
      </enumerated>
    </type>
  </namedValue>

  <namedValue name="yields">
    <type>
      <sequenceOf>
        <element name="item" identifier="" type="asnx:REAL"/>
      </sequenceOf>
    </type>
    <literalValue/>
  </namedValue>

</asnx:module>
