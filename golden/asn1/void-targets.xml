<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="VoidTargets">
 <namedType name="Empty"><type><sequence/></type></namedType>
 <namedValue name="odd" type="asnx:OBJECT-IDENTIFIER" literalValue="1.99"/>
 <encodingControls>
  <XER>
   <targettedInstruction><attribute/><target type="Empty"><component>Not.There</component></target></targettedInstruction>
  </XER>
 </encodingControls>
</asnx:module>
