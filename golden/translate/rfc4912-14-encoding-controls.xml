<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="OnlyRxer">

  <element name="note" type="asnx:NULL"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="GserFirst">

  <encodingControls>
    <GSER/>
    <XER>
      <targettedInstruction>
        <decimal/>
        <target type="asnx:REAL"/>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="XerFirst">

  <namedType name="Flag" type="asnx:BOOLEAN"/>

  <element name="flag" type="Flag"/>

  <encodingControls>
    <XER>
      <targettedInstruction>
        <attribute/>
        <target type="Flag"/>
      </targettedInstruction>
    </XER>
    <GSER/>
  </encodingControls>

</asnx:module>
</modules>
