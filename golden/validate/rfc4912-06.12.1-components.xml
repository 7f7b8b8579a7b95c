<modules xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:m="urn:m" xmlns:p="urn:p">
  <asnx:module name="M" targetNamespace="urn:m">
    <element name="top" type="asnx:INTEGER"/>
    <attribute name="top" identifier="topmark" type="asnx:BOOLEAN"/>
    <element name="only" type="asnx:INTEGER"/>
    <namedType name="Version"><type><constrained type="asnx:INTEGER"><literalValue>1</literalValue><extension/></constrained></type></namedType>
    <namedType name="Flags"><type><sequence><element name="a" typeAsVersion="true" type="m:Version"/><attribute name="b" versionIndicator="true" type="m:Version"/></sequence></type></namedType>
    <namedType name="OnAttribute"><type><sequence><attribute name="a" typeAsVersion="true" type="asnx:INTEGER"/></sequence></type></namedType> <!-- ERROR asnx/structure "typeAsVersion" "cannot have the attribute typeAsVersion" -->
    <namedType name="OnElement"><type><sequence><element name="a" versionIndicator="true" type="asnx:INTEGER"/></sequence></type></namedType> <!-- ERROR asnx/structure "versionIndicator" "cannot have the attribute versionIndicator" -->
    <namedType name="Nameless"><type><sequence><element type="asnx:INTEGER"/></sequence></type></namedType> <!-- ERROR asnx/structure "element" "needs the attribute name" -->
    <namedType name="Text"><type><sequence><simpleContent name="a" type="asnx:INTEGER"/></sequence></type></namedType>
    <namedType name="Shared"><type><sequence><element ref="m:top"><TAG number="1"/></element><attribute ref="m:top" identifier="mark"/></sequence></type></namedType>
    <namedValue name="shared" type="m:Shared"><literalValue xmlns:m="urn:m" m:top="2"><m:top>2</m:top></literalValue></namedValue> <!-- ERROR rxer/character-data "m:top" "a BOOLEAN is" -->
    <namedType name="Packed"><type><sequence><element ref="m:top"><annotation xmlns:k="https://github.com/asnx/asnx/notation/1"><k:notation kind="prefix">[PER: X]</k:notation></annotation></element></sequence></type></namedType> <!-- WARNING asnx/no-form "k:notation" "have no ASN.X form" -->
    <namedType name="Unknown"><type><sequence><element ref="m:tops"/></sequence></type></namedType> <!-- ERROR instruction/unknown-name "m:tops" "no top-level component tops" -->
    <namedType name="OtherForm"><type><sequence><attribute ref="m:only"/></sequence></type></namedType> <!-- ERROR instruction/unknown-name "m:only" "no top-level component only" -->
    <namedType name="Typed"><type><sequence><element ref="m:top" type="asnx:INTEGER"/></sequence></type></namedType> <!-- ERROR asnx/structure "type" "cannot have the attribute type" -->
    <namedType name="Named"><type><sequence><element name="a" ref="m:top" type="asnx:INTEGER"/></sequence></type></namedType> <!-- ERROR asnx/structure "ref" "cannot have the attribute ref" -->
    <namedType name="Group"><type><sequence><group ref="m:top" type="asnx:INTEGER"/></sequence></type></namedType> <!-- ERROR asnx/structure "group" "needs the attribute name" --> <!-- ERROR asnx/structure "ref" "cannot have the attribute ref" -->
    <namedType name="Foreign"><type><sequence><element ref="p:a" embedded="true"/><attribute ref="p:b" embedded="true"/><element elementType="p:c" namespace="urn:p"/></sequence></type></namedType>
    <namedType name="Declared"><type><sequence><attribute elementType="a"/></sequence></type></namedType> <!-- ERROR asnx/structure "a" "only an element can have elementType" -->
    <namedType name="Versioned"><type><sequence><element ref="p:a" embedded="true" typeAsVersion="true"/></sequence></type></namedType> <!-- ERROR asnx/structure "element" "cannot have typeAsVersion" -->
    <namedType name="VersionedTop"><type><sequence><element ref="m:top" typeAsVersion="true"/></sequence></type></namedType> <!-- ERROR asnx/structure "typeAsVersion" "cannot have the attribute typeAsVersion" -->
    <namedType name="VersionedMark"><type><sequence><attribute ref="p:a" embedded="true" typeAsVersion="true"/></sequence></type></namedType> <!-- ERROR asnx/structure "typeAsVersion" "cannot have the attribute typeAsVersion" -->
  </asnx:module>
  <asnx:module name="Broken">
    <element name="top"/> <!-- ERROR asnx/structure "element" "needs a type" -->
    <namedType name="User"><type><sequence><element ref="top"/></sequence></type></namedType>
  </asnx:module>
</modules>
