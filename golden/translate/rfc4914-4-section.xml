<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Ledger">

  <namedType name="Sum" type="asnx:REAL"/>

  <namedType name="Note" type="asnx:UTF8String"/>

  <encodingControls>
    <XER>
      <targettedInstruction>
        <globalDefaults>
          <modifiedEncodings/>
        </globalDefaults>
      </targettedInstruction>
      <targettedInstruction>
        <decimal/>
        <target type="Sum"/>
      </targettedInstruction>
      <targettedInstruction>
        <name newName="memo"/>
        <target type="Note"/>
        <target type="Sum"/>
      </targettedInstruction>
      <targettedInstruction>
        <attribute/>
        <target type="Note"/>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
