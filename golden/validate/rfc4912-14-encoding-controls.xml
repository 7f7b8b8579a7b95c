<modules xmlns:asnx="urn:ietf:params:xml:ns:asnx">
  <asnx:module name="Sound"><encodingControls><GSER/></encodingControls></asnx:module>
  <asnx:module name="Empty"><encodingControls/></asnx:module> <!-- ERROR asnx/structure "encodingControls" "needs <GSER> or <XER>" -->
  <asnx:module name="Other"><encodingControls><PER/></encodingControls></asnx:module> <!-- ERROR asnx/structure "PER" "but has <PER> here" -->
  <asnx:module name="Filled"><encodingControls><GSER><choiceOfStrings/></GSER></encodingControls></asnx:module> <!-- ERROR asnx/structure "choiceOfStrings" "cannot stand here" -->
  <asnx:module name="Early"><encodingControls><GSER/></encodingControls><namedType name="T" type="asnx:NULL"/></asnx:module> <!-- ERROR asnx/structure "namedType" "<namedType> cannot stand here" -->
  <asnx:module name="Idle"><encodingControls><XER/></encodingControls></asnx:module> <!-- ERROR asnx/structure "XER" "needs a <targettedInstruction>" -->
</modules>
