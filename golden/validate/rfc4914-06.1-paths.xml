<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <namedType name="Box"><type><sequence><element name="a" type="asnx:INTEGER"/></sequence></type></namedType>
  <encodingControls><XER>
    <targettedInstruction><attribute/><target type="Box"><component>a</component></target></targettedInstruction>
    <targettedInstruction><attribute/><target type="Box"><component>../a</component></target></targettedInstruction> <!-- ERROR asnx/structure "component" "starts at its type" -->
    <targettedInstruction><attribute/><target type="Box"><component>@../a</component></target></targettedInstruction> <!-- ERROR asnx/structure "component" "is not a qualified name" -->
    <targettedInstruction><text/><target type="asnx:BOOLEAN"><allIdentifiers/><identifier name="true"/></target></targettedInstruction> <!-- ERROR asnx/structure "identifier" "cannot stand here" -->
  </XER></encodingControls>
</asnx:module>
