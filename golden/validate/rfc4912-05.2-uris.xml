<modules xmlns:asnx="urn:ietf:params:xml:ns:asnx">
  <asnx:module name="A" schemaIdentity="urn:id:a"><namedType name="T" type="asnx:NULL"/></asnx:module>
  <asnx:module name="Blank" schemaIdentity=""><namedType name="U" type="asnx:NULL"/></asnx:module> <!-- WARNING asnx/structure "schemaIdentity" "taken to be absent" -->
  <asnx:module name="M">
    <import name="A" schemaIdentity=" urn:id:a "/>
    <import name="A" schemaIdentity="urn:id a"/> <!-- ERROR asnx/structure "urn:id a" "is not a URI" -->
    <import name="A" namespace="urn: a"/> <!-- ERROR asnx/structure "urn: a" "is not a URI" -->
    <import name="A" schemaLocation="my m.xml"/> <!-- ERROR asnx/structure "my m.xml" "is not a URI" -->
    <import name="A" namespace=""/> <!-- WARNING asnx/structure "namespace" "taken to be absent" -->
    <namedType name="Placed"><type ref="T" context="urn:id:a"/></namedType>
    <namedType name="Spaced"><type ref="T" context="urn:id a"/></namedType> <!-- ERROR asnx/structure "urn:id a" "is not a URI" -->
    <namedType name="Blank"><type ref="T" context=""/></namedType> <!-- WARNING asnx/structure "context" "taken to be absent" -->
    <namedType name="Foreign"><type elementType="a" context=""/></namedType> <!-- WARNING asnx/structure "context" "taken to be absent" -->
    <namedType name="Builtin"><type ref="asnx:NULL" context="urn:id:a"/></namedType> <!-- ERROR asnx/structure "context" "cannot have a context" -->
    <namedType name="Expanded"><type><expanded name="Box" type="asnx:NULL"><module name="A" schemaIdentity="urn:id a"/></expanded></type></namedType> <!-- ERROR asnx/structure "urn:id a" "is not a URI" -->
    <namedType name="InSpace"><type><prefixed type="asnx:UTF8String"><XER><namespace name="urn: x"/></XER></prefixed></type></namedType> <!-- WARNING asnx/structure "urn: x" "is not a URI" -->
    <namedType name="Wild"><type><prefixed type="asnx:UTF8String"><XER><anyElement><from><namespace>urn: x</namespace></from></anyElement></XER></prefixed></type></namedType> <!-- WARNING asnx/structure "namespace" "is not a URI" -->
  </asnx:module>
</modules>
