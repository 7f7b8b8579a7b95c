<!-- The operands of each instruction, and a list of targets on one line and on several -->
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Instructions">
 <namedType name="Page">
  <type>
   <sequence>
    <attribute name="Tone" identifier="mood"><type><enumerated><enumeration name="Calm"/></enumerated></type></attribute>
    <element name="lines"><type><sequenceOf><element name="item" identifier="" type="asnx:UTF8String"/></sequenceOf></type></element>
   </sequence>
  </type>
 </namedType>
 <encodingControls>
  <XER>
   <targettedInstruction><globalDefaults><modifiedEncodings/></globalDefaults></targettedInstruction>
   <targettedInstruction><globalDefaults><controlNamespace name="urn:example:c" prefix="c"/></globalDefaults></targettedInstruction>
   <targettedInstruction>
    <anyElement><except><namespace> urn:example:a </namespace><local/></except></anyElement>
    <target type="Page"><component> lines / item </component></target>
   </targettedInstruction>
   <targettedInstruction>
    <defaultForEmpty><literalValue>Calm</literalValue></defaultForEmpty>
    <target type="Page"><component>@Tone</component></target>
   </targettedInstruction>
   <targettedInstruction>
    <text newName=" quiet "/>
    <target type="Page"><component>@Tone</component><identifier name="Calm"/></target>
    <target><enumerated/><allIdentifiers/></target>
   </targettedInstruction>
   <targettedInstruction>
    <name conversion="uppercased"/>
    <target><allTypes/></target>
    <target type="Page"><component>lines</component><allTextuallyPresent/></target>
    <target><components><allFirstLevel/><in type="Page"/></components></target>
   </targettedInstruction>
   <targettedInstruction><namespace name="urn:example:n" prefix="n"/><target><setOf/></target></targettedInstruction>
   <targettedInstruction><piOrComment text="&lt;?x?>" position="afterValue"/><target type="asnx:OCTET-STRING"/></targettedInstruction>
   <targettedInstruction><whiteSpace action="replace"/><target type="asnx:UTF8String"/></targettedInstruction>
   <targettedInstruction><not-name/><target><components><allTextuallyPresent/><in><allTypes/></in></components></target></targettedInstruction>
  </XER>
  <GSER/>
 </encodingControls>
</asnx:module>
