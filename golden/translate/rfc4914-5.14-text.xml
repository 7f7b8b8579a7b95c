<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Suits">

  <namedType name="Plain">
    <type>
      <prefixed type="asnx:BOOLEAN">
        <XER>
          <text/>
        </XER>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Suit">
    <type>
      <enumerated>
        <enumeration name="clubs"/>
        <enumeration name="hearts"/>
        <enumeration name="none"/>
      </enumerated>
    </type>
  </namedType>

  <encodingControls>
    <XER>
      <targettedInstruction>
        <text conversion="capitalized"/>
        <target type="Suit">
          <allIdentifiers/>
        </target>
      </targettedInstruction>
      <targettedInstruction>
        <text newName="cups"/>
        <target type="Suit">
          <identifier name="hearts"/>
        </target>
      </targettedInstruction>
      <targettedInstruction>
        <text newName=""/>
        <target type="Suit">
          <identifier name="none"/>
        </target>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
