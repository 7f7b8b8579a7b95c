<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <namedType name="Short"><type><tagged tagClass="private" number="0" tagging="implicit" type="asnx:NULL"/></type></namedType>
  <namedType name="Unnumbered"><type><tagged type="asnx:NULL"/></type></namedType> <!-- ERROR asnx/structure "tagged" "needs the attribute number" -->
  <namedType name="Negative"><type><tagged number="-1" type="asnx:NULL"/></type></namedType> <!-- ERROR asnx/structure "-1" "that is not negative" -->
  <namedType name="Context"><type><tagged tagClass="context" number="1" type="asnx:NULL"/></type></namedType> <!-- ERROR asnx/structure "context" "one of: universal, application, private" -->
  <namedType name="Automatic"><type><tagged number="1" tagging="automatic" type="asnx:NULL"/></type></namedType> <!-- ERROR asnx/structure "automatic" "one of: explicit, implicit" -->
  <namedType name="Long"><type><prefixed type="asnx:NULL"><TAG number="1" tagging="explicit"/><XER><attribute/></XER></prefixed></type></namedType>
  <namedType name="Bare"><type><prefixed type="asnx:NULL"/></type></namedType> <!-- ERROR asnx/structure "prefixed" "needs <TAG>, <XER> or <GSER>" -->
  <namedType name="Typeless"><type><prefixed><TAG number="1"/></prefixed></type></namedType> <!-- ERROR asnx/structure "prefixed" "needs a type" -->
  <namedType name="Global"><type><prefixed type="asnx:NULL"><XER><globalDefaults><modifiedEncodings/></globalDefaults></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "globalDefaults" "belongs in <encodingControls>" -->
  <namedType name="Strings"><type><prefixed><GSER><choiceOfStrings precedence="a"/></GSER><type><choice><element name="a" type="asnx:UTF8String"/></choice></type></prefixed></type></namedType>
  <namedType name="Stranger"><type><prefixed><GSER><choiceOfStrings precedence="b"/></GSER><type><choice><element name="a" type="asnx:UTF8String"/></choice></type></prefixed></type></namedType> <!-- ERROR instruction/unknown-name "b" "no alternative b" -->
  <namedType name="Silent"><type><prefixed type="asnx:NULL"><GSER/></prefixed></type></namedType> <!-- ERROR asnx/structure "GSER" "needs <choiceOfStrings>" -->
</asnx:module>
