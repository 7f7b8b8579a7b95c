<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="NoIdentifier">
 <encodingControls>
  <XER>
   <targettedInstruction><text/><target type="asnx:BOOLEAN"><identifier name="é"/></target></targettedInstruction>
  </XER>
 </encodingControls>
</asnx:module>
