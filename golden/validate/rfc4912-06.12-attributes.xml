<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <namedType name="Union"><type><union precedence=" "><member name="a" type="asnx:INTEGER"/></union></type></namedType> <!-- ERROR asnx/structure " " "at least one name" -->
  <namedType name="Strings"><type><prefixed><GSER><choiceOfStrings precedence=""/></GSER><type><choice><element name="a" type="asnx:UTF8String"/></choice></type></prefixed></type></namedType> <!-- ERROR asnx/structure "precedence" "at least one name" -->
  <namedType name="Plain"><type><sequenceOf><element name="item" identifier="" typeAsVersion="false" type="asnx:INTEGER"/></sequenceOf></type></namedType>
  <namedType name="Versioned"><type><sequenceOf><element name="item" identifier="" typeAsVersion="true" type="Plain"/></sequenceOf></type></namedType> <!-- ERROR asnx/structure "element" "cannot have typeAsVersion" -->
</asnx:module>
