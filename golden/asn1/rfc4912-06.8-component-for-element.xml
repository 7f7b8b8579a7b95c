<!-- "component" stands for "element" wherever a component is named -->
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Synonyms">
 <namedType name="Drink"><type><choice><component name="Tea" type="asnx:INTEGER"/><attribute name="Tea" identifier="iced" type="asnx:REAL"/></choice></type></namedType>
 <namedType name="Hot"><type><selection component="Tea" type="Drink"/></type></namedType>
 <namedType name="Cold"><type><selection attribute="Tea" type="Drink"/></type></namedType>
 <namedType name="OnlyHot">
  <type><constrained type="Drink"><withComponents partial="0"><component name="Tea" use="present"/></withComponents></constrained></type>
 </namedType>
 <namedValue name="pot" type="Drink"><value><component name="Tea" literalValue="2"/></value></namedValue>
 <encodingControls>
  <XER>
   <targettedInstruction>
    <untagged/>
    <target><components><component name="Tea"/><attribute name="Tea"/><in type="Drink"/></components></target>
   </targettedInstruction>
  </XER>
 </encodingControls>
</asnx:module>
