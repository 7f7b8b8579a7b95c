<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Lamps">

  <namedValue name="last" type="asnx:INTEGER" literalValue="17"/>

  <namedType name="Lit">
    <type>
      <namedBitList>
        <namedBit name="porch" bit="3"/>
        <namedBit name="hall" bit="0"/>
        <namedBit name="attic" bit="17"/>
      </namedBitList>
    </type>
  </namedType>

  <namedType name="Capital">
    <type>
      <namedBitList>
        <namedBit name="Porch" bit="0"/>
        <namedBit name="Lobby" identifier="hall" bit="1"/>
      </namedBitList>
    </type>
  </namedType>

  <namedType name="Upper">
    <type>
      <namedBitList>
        <namedBit name="X" bit="0"/>
        <namedBit name="PORCH" identifier="porch" bit="1"/>
      </namedBitList>
    </type>
  </namedType>

</asnx:module>
