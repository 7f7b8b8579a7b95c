<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Floors">

  <namedValue name="deepest" type="asnx:INTEGER" literalValue="-4"/>

  <namedValue name="lowest" type="asnx:INTEGER" value="deepest"/>

  <namedType name="Floor">
    <type>
      <namedNumberList>
        <namedNumber name="cellar" number="-1"/>
        <namedNumber name="ground" number="0"/>
        <namedNumber name="vault" number="-4"/>
        <namedNumber name="sky" number="18446744073709551616"/>
      </namedNumberList>
    </type>
  </namedType>

  <namedType name="Button">
    <type>
      <namedNumberList>
        <namedNumber name="G" identifier="ground" number="0"/>
        <namedNumber name="first" number="1"/>
        <namedNumber name="Roof.top" number="9"/>
      </namedNumberList>
    </type>
  </namedType>

</asnx:module>
