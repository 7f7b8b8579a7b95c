<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <namedType name="AnyAttributes"><type><prefixed type="asnx:UTF8String"><XER><anyAttributes><from><namespace> urn:a </namespace><local/></from></anyAttributes></XER></prefixed></type></namedType> <!-- WARNING instruction/type "anyAttributes" -->
  <namedType name="AnyElement"><type><prefixed type="asnx:UTF8String"><XER><anyElement><except><local/></except></anyElement></XER></prefixed></type></namedType>
  <namedType name="Unrestricted"><type><prefixed type="asnx:UTF8String"><XER><anyElement/></XER></prefixed></type></namedType>
  <namedType name="Nowhere"><type><prefixed type="asnx:UTF8String"><XER><anyElement><from/></anyElement></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "from" "needs a <namespace> or <local>" -->
  <namedType name="Restricted"><type><prefixed type="asnx:UTF8String"><XER><anyElement><from><local/></from><except><local/></except></anyElement></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "except" "<except> cannot stand here" -->
  <namedType name="Silent"><type><prefixed type="asnx:UTF8String"><XER></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "XER" "needs an XER instruction" -->
  <namedType name="Unknown"><type><prefixed type="asnx:UTF8String"><XER><base32/></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "base32" "but has <base32> here" -->
  <namedType name="Qualified"><type><prefixed type="asnx:UTF8String"><XER><asnx:attribute/></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "asnx:attribute" "but has <asnx:attribute> here" -->
  <namedType name="Two"><type><prefixed type="asnx:UTF8String"><XER><attribute/><base64/></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "base64" "<base64> cannot stand here" -->
  <namedType name="Element"><type><prefixed type="asnx:UTF8String"><XER><element/></XER></prefixed></type></namedType>
  <namedType name="Negated"><type><prefixed type="asnx:UTF8String"><XER><not-name/></XER></prefixed></type></namedType>
  <namedType name="NegatedFully"><type><prefixed type="asnx:UTF8String"><XER><not-name newName="a"/></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "newName" "cannot have the attribute newName" -->
  <namedType name="NotElement"><type><prefixed type="asnx:UTF8String"><XER><not-element/></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "not-element" "needs an XER instruction" -->
  <namedType name="Default"><type><prefixed type="asnx:UTF8String"><XER><defaultForEmpty literalValue="x"/></XER></prefixed></type></namedType>
  <namedType name="NoDefault"><type><prefixed type="asnx:UTF8String"><XER><defaultForEmpty/></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "defaultForEmpty" "needs a literalValue" -->
  <namedType name="Renamed"><type><prefixed type="asnx:UTF8String"><XER><name newName="a"/></XER></prefixed></type></namedType>
  <namedType name="Converted"><type><prefixed type="asnx:UTF8String"><XER><name conversion="lowercased"/></XER></prefixed></type></namedType>
  <namedType name="Unnamed"><type><prefixed type="asnx:UTF8String"><XER><name/></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "name" "its operands (newName, conversion)" -->
  <namedType name="Overnamed"><type><prefixed type="asnx:UTF8String"><XER><name newName="a" conversion="lowercased"/></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "conversion" "cannot have the attribute conversion" -->
  <namedType name="Misconverted"><type><prefixed type="asnx:UTF8String"><XER><name conversion="reversed"/></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "reversed" "conversion is one of" -->
  <namedType name="Text"><type><prefixed type="asnx:UTF8String"><XER><text/></XER></prefixed></type></namedType> <!-- WARNING instruction/type "text" -->
  <namedType name="Namespace"><type><prefixed type="asnx:UTF8String"><XER><namespace/></XER></prefixed></type></namedType>
  <namedType name="Prefixed"><type><prefixed type="asnx:UTF8String"><XER><namespace name="urn:a" prefix="a"/></XER></prefixed></type></namedType>
  <namedType name="PrefixAlone"><type><prefixed type="asnx:UTF8String"><XER><namespace prefix="a"/></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "namespace" "its operands" -->
  <namedType name="Comment"><type><prefixed type="asnx:UTF8String"><XER><piOrComment text=" a " position="afterTag"/></XER></prefixed></type></namedType>
  <namedType name="Unplaced"><type><prefixed type="asnx:UTF8String"><XER><piOrComment text="a"/></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "piOrComment" "its operands" -->
  <namedType name="Textless"><type><prefixed type="asnx:UTF8String"><XER><piOrComment position="beforeTag"/></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "piOrComment" "its operands" -->
  <namedType name="Misplaced"><type><prefixed type="asnx:UTF8String"><XER><piOrComment text="a" position="within"/></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "within" "position is one of" -->
  <namedType name="Collapsed"><type><prefixed type="asnx:UTF8String"><XER><whiteSpace action="collapse"/></XER></prefixed></type></namedType>
  <namedType name="Actionless"><type><prefixed type="asnx:UTF8String"><XER><whiteSpace/></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "whiteSpace" "its operands (action)" -->
  <namedType name="Preserved"><type><prefixed type="asnx:UTF8String"><XER><whiteSpace action="preserve"/></XER></prefixed></type></namedType> <!-- ERROR asnx/structure "preserve" "one of: replace, collapse" -->
</asnx:module>
