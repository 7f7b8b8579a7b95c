<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Mirage">

  <namedType name="Oasis">
    <type>
      <sequence>
        <attribute name="well" type="asnx:INTEGER"/>
      </sequence>
    </type>
  </namedType>

  <encodingControls>
    <XER>
      <targettedInstruction>
        <untagged/>
        <target type="Oasis">
          <component>palm/date</component>
        </target>
        <target type="Oasis">
          <component>item</component>
        </target>
        <target type="Oasis">
          <component>@well/bucket</component>
        </target>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
