<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <namedType name="Two-Words2" type="asnx:NULL"/>
  <namedType type="asnx:NULL"/> <!-- ERROR asnx/structure "namedType" "needs the attribute name" -->
  <namedType name="small" type="asnx:NULL"/> <!-- ERROR asnx/structure "small" "starts with a capital" -->
  <namedType name="Under_score" type="asnx:NULL"/> <!-- ERROR asnx/structure "Under_score" "not an ASN.1 name" -->
  <namedType name="Two Words" type="asnx:NULL"/> <!-- ERROR asnx/structure "Two" "not an ASN.1 name" -->
  <namedType name="Trailing-" type="asnx:NULL"/> <!-- ERROR asnx/structure "Trailing-" "not an ASN.1 name" -->
  <namedType name="BEGIN" type="asnx:NULL"/> <!-- ERROR asnx/structure "BEGIN" "reserved word" -->
  <namedValue name="one" type="asnx:INTEGER" literalValue="1"/>
  <namedValue name="12" type="asnx:INTEGER" literalValue="1"/> <!-- ERROR asnx/structure "12" "starts with a small letter" -->
  <namedValue name="Big" type="asnx:INTEGER" literalValue="1"/> <!-- ERROR asnx/structure "Big" "starts with a small letter" -->
  <namedValue name="untyped" literalValue="1"/> <!-- ERROR asnx/structure "namedValue" "needs a type" -->
  <namedValue name="empty" type="asnx:INTEGER"/> <!-- ERROR asnx/structure "namedValue" "needs a literalValue or a value" -->
  <namedValue name="user" type="asnx:INTEGER" value="empty"/>
  <namedValueSet name="Ones" type="asnx:INTEGER"><valueSet><annotation/><value ref="one"/></valueSet></namedValueSet>
  <namedValueSet name="Setless" type="asnx:INTEGER"/> <!-- ERROR asnx/structure "namedValueSet" "needs a <valueSet>" -->
  <namedClass name="KIND" class="asnx:TYPE-IDENTIFIER"/>
  <namedClass name="CLASSLESS"/> <!-- ERROR asnx/structure "namedClass" "needs a class attribute" -->
  <namedObject name="objectless" class="KIND"/> <!-- ERROR asnx/structure "namedObject" "needs an object attribute" -->
  <namedObject name="Capital" class="KIND" object="objectless"/> <!-- ERROR asnx/structure "Capital" "starts with a small letter" -->
  <namedObjectSet name="Unset" class="KIND"/> <!-- ERROR asnx/structure "namedObjectSet" "needs an objectSet attribute" -->
  <namedType name="Two-Words2" type="asnx:BOOLEAN"/> <!-- ERROR asn1/duplicate-name "Two-Words2" "defined twice" -->
  <element name="top" type="asnx:NULL"/>
  <component name="other" type="asnx:NULL"/>
  <attribute name="mark" type="asnx:NULL"/>
</asnx:module>
