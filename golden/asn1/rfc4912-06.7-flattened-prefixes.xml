<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Flattened" tagDefault="explicit">
 <namedType name="LongTag"><type><prefixed type="asnx:NULL"><TAG number="7"/></prefixed></type></namedType>
 <namedType name="Several">
  <type>
   <prefixed>
    <TAG tagClass="private" number="1" tagging="implicit"/>
    <XER><not-useUnion/></XER>
    <TAG tagClass="universal" number="2" tagging="explicit"/>
    <GSER><choiceOfStrings precedence=" Wide  narrow "/></GSER>
    <type><choice><component name="narrow" type="asnx:IA5String"/><component name="Wide" type="asnx:BMPString"/></choice></type>
   </prefixed>
  </type>
 </namedType>
</asnx:module>
