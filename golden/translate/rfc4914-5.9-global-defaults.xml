<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Modified">

  <encodingControls>
    <XER>
      <targettedInstruction>
        <globalDefaults>
          <modifiedEncodings/>
        </globalDefaults>
      </targettedInstruction>
      <targettedInstruction>
        <globalDefaults>
          <controlNamespace name="urn:example:control" prefix="ctl"/>
        </globalDefaults>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="NoPrefix">

  <encodingControls>
    <XER>
      <targettedInstruction>
        <globalDefaults>
          <controlNamespace name="urn:example:control"/>
        </globalDefaults>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
</modules>
