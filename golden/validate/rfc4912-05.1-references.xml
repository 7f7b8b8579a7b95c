<modules xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:a="urn:a" xmlns:b="urn:b">
  <asnx:module name="First" schemaIdentity="urn:first" targetNamespace="urn:a">
    <namedType name="Shared" type="asnx:INTEGER"/>
    <namedType name="Size" type="asnx:INTEGER"/>
    <namedType name="MIXED" type="asnx:INTEGER"/>
    <namedType name="Digits" type="asnx:INTEGER"/>
    <namedType name="INTEGER-LIKE" type="a:Size"/>
    <namedType name="Unprefixed" type="Size"/> <!-- ERROR asn1/undefined "Size" "neither defined in this module nor" -->
  </asnx:module>
  <asnx:module name="Second" schemaIdentity="urn:second" targetNamespace="urn:a">
    <namedType name="Shared" type="asnx:BOOLEAN"/> <!-- WARNING instruction/name-clash "Shared" "cannot both define Shared" -->
    <namedClass name="MIXED" class="asnx:TYPE-IDENTIFIER"/>
    <namedValueSet name="Digits" type="asnx:INTEGER"><valueSet><literalValue>1</literalValue></valueSet></namedValueSet> <!-- WARNING instruction/name-clash "Digits" "cannot both define Digits" -->
  </asnx:module>
  <asnx:module name="User">
    <import name="First" schemaIdentity="urn:first" namespace="urn:a"/>
    <import name="Second" schemaIdentity="urn:second" namespace="urn:a"/>
    <namedType name="Clear" type="a:Size"/>
    <namedType name="Unclear" type="a:Shared"/> <!-- ERROR asn1/ambiguous "a:Shared" "defined in both First and Second" -->
    <namedType name="SetOrType" type="a:Digits"/> <!-- ERROR asn1/ambiguous "a:Digits" "defined in both First and Second" -->
    <namedValue name="number" literalValue="2"><type ref="a:Shared" context="urn:first"/></namedValue>
    <namedValue name="flag" literalValue="2"><type ref="a:Shared" context="urn:second"/></namedValue> <!-- ERROR rxer/character-data "2" "a BOOLEAN is" -->
    <namedType name="Elsewhere"><type ref="a:Size" context="urn:second"/></namedType> <!-- ERROR asn1/undefined "a:Size" "neither defined" -->
    <namedType name="Short" type="a:Shared" context="urn:first"/> <!-- ERROR asnx/structure "context" "cannot have the attribute context" -->
    <namedType name="AsType" type="a:MIXED"/>
    <namedClass name="AS-CLASS" class="a:MIXED"/>
    <namedType name="Near" type="a:Sizes"/> <!-- ERROR asn1/undefined "a:Sizes" "did you mean Size" -->
    <namedType name="Spaced" type="b:Size"/> <!-- ERROR asn1/undefined "b:Size" "{urn:b}Size is neither defined" -->
    <namedType name="Builtin" type="BOOLEAN"/> <!-- ERROR asn1/undefined "BOOLEAN" "the built-in type is asnx:BOOLEAN" -->
    <namedType name="FirstBuiltin" type="asnx:BOOLEANS"/> <!-- ERROR asn1/undefined "asnx:BOOLEANS" "did you mean BOOLEAN" -->
    <namedType name="LastBuiltin" type="asnx:VisibleStrings"/> <!-- ERROR asn1/undefined "asnx:VisibleStrings" "did you mean VisibleString" -->
    <namedType name="Basic" type="asnx:QName"/>
    <namedType name="Valued" type="number"/> <!-- ERROR asn1/wrong-kind "number" "is a value" -->
    <namedClass name="TYPED" class="a:Size"/> <!-- ERROR asn1/wrong-kind "a:Size" "Size is a type" -->
    <namedType name="Classy" type="AS-CLASS"/> <!-- ERROR asn1/wrong-kind "AS-CLASS" "is a class" -->
  </asnx:module>
  <asnx:module name="Unimported">
    <namedType name="T" type="a:Size"/> <!-- ERROR asn1/undefined "a:Size" "nor in one that it imports" -->
  </asnx:module>
</modules>
