<modules xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:a="urn:a" xmlns:b="urn:b" xmlns:c="urn:c">
  <asnx:module name="A" identifier="1.1" schemaIdentity="urn:id:a" targetNamespace="urn:a"><namedType name="T" type="asnx:BOOLEAN"/></asnx:module>
  <asnx:module name="B" identifier="1.2" schemaIdentity="urn:id:b" targetNamespace="urn:b"><namedType name="T" type="asnx:BOOLEAN"/><namedValue name="sure" type="asnx:BOOLEAN" literalValue="1"/></asnx:module>
  <asnx:module name="ByIdentifier">
    <import identifier="1.1"/>
    <namedValue name="v" type="a:T" literalValue="2"/> <!-- ERROR rxer/character-data "2" "a BOOLEAN is" -->
  </asnx:module>
  <asnx:module name="ByIdentity">
    <import schemaIdentity="urn:id:b"/>
    <namedValue name="v" type="b:T" literalValue="2"/> <!-- ERROR rxer/character-data "2" "a BOOLEAN is" -->
  </asnx:module>
  <asnx:module name="ByNamespace" targetNamespace="urn:b">
    <import namespace="urn:b"/>
    <namedValue name="v" type="b:T" literalValue="2"/> <!-- ERROR rxer/character-data "2" "a BOOLEAN is" -->
  </asnx:module>
  <asnx:module name="ByLocation">
    <import name="A" namespace="urn:a" schemaLocation="m.xml"/>
    <namedValue name="v" type="a:T" literalValue="2"/> <!-- ERROR rxer/character-data "2" "a BOOLEAN is" -->
  </asnx:module>
  <asnx:module name="ByKeptNotation">
    <import name="B" namespace="urn:b"/>
    <namedValue name="v" type="asnx:BOOLEAN" literalValue="1"><annotation xmlns:k="https://github.com/asnx/asnx/notation/1"><k:notation kind="value" literal="1">sure</k:notation></annotation></namedValue>
  </asnx:module>
  <asnx:module name="Unmatched">
    <import identifier="1.1" schemaIdentity="urn:id:b"/> <!-- WARNING asn1/missing-module "import" "the imported module was not found" -->
    <import/> <!-- WARNING asn1/missing-module "import" "the imported module was not found" -->
  </asnx:module>
  <asnx:module name="Faulty">
    <import name="A" identifier="1.9" namespace="urn:a"/> <!-- WARNING asn1/stale-import "1.9" "has the identifier 1.1" -->
    <import name="B" identifier="x"/> <!-- ERROR asnx/structure "x" "is an object identifier" -->
    <import name="small"/> <!-- WARNING asn1/missing-module "small" "was not found" --> <!-- ERROR asnx/structure "small" "starts with a capital" -->
  </asnx:module>
  <asnx:module name="Trusting">
    <import name="Absent" namespace="urn:c"/> <!-- WARNING asn1/missing-module "Absent" "the module Absent was not found" -->
    <import name="AbsentToo" namespace="urn:a"/> <!-- WARNING asn1/missing-module "AbsentToo" "the module AbsentToo was not found" -->
    <import name="A" namespace="urn:a"/>
    <namedValue name="atHand" type="a:T" literalValue="2"/> <!-- ERROR rxer/character-data "2" "a BOOLEAN is" -->
    <namedType name="Far" type="c:T"/>
    <namedValue name="yes" type="c:T" literalValue="true"/>
    <namedValue name="no" type="c:T" literalValue="false"/>
    <namedValue name="null" type="c:T" literalValue=""/>
    <namedValue name="negative" type="c:T" literalValue="-12"/>
    <namedValue name="word" type="c:Word" literalValue="word"/> <!-- ERROR asn1/missing-module "word" "definition of Word is needed" -->
    <namedValue name="dash" type="c:Dash" literalValue="-"/> <!-- ERROR asn1/missing-module "-" "definition of Dash is needed" -->
    <namedValue name="nested" type="c:Nested"><literalValue><a/></literalValue></namedValue> <!-- ERROR asn1/missing-module "literalValue" "definition of Nested is needed" -->
    <namedType name="Holder"><type><sequence><element ref="c:top"/></sequence></type></namedType> <!-- ERROR asn1/missing-module "c:top" "definition of top is needed" -->
  </asnx:module>
</modules>
