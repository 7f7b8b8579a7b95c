<modules xmlns:asnx="urn:ietf:params:xml:ns:asnx">
  <asnx:module name="Full" format="1.0" identifier="1.2.3" schemaIdentity="urn:full" targetNamespace="urn:f" targetPrefix="f" tagDefault="explicit" extensibilityImplied="1"><namedType name="T" type="asnx:NULL"/></asnx:module>
  <asnx:module name="Plain" tagDefault="automatic" extensibilityImplied="false"><namedType name="T" type="asnx:NULL"/></asnx:module>
  <asnx:module/> <!-- ERROR asnx/structure "asnx:module" "needs the attribute name" -->
  <asnx:module name="small"/> <!-- ERROR asnx/structure "small" "starts with a capital" -->
  <asnx:module name="Format" format="1.1"/> <!-- ERROR asnx/structure "1.1" "the one format" -->
  <asnx:module name="Arcs" identifier="1.two"/> <!-- ERROR asnx/structure "1.two" "is an object identifier" -->
  <asnx:module name="Tags" tagDefault="manual"/> <!-- ERROR asnx/structure "manual" "one of: explicit, implicit, automatic" -->
  <asnx:module name="Flag" extensibilityImplied="yes"/> <!-- ERROR asnx/structure "yes" "true or false" -->
  <asnx:module name="Prefix" targetPrefix="p"/> <!-- ERROR asnx/structure "p" "needs a targetNamespace" -->
  <module name="Unqualified"/> <!-- ERROR asnx/structure "module" "not an ASN.X module" -->
  <asnx:schema name="Other"/> <!-- ERROR asnx/structure "asnx:schema" "not an ASN.X module" -->
  <asnx:module name="Strays">
    <namedTyp name="Lost" type="asnx:NULL"/> <!-- ERROR asnx/structure "namedTyp" "what can stand here is" -->
    <import name="Plain"/> <!-- ERROR asnx/structure "import" "<import> cannot stand here" -->
    <group name="g" type="asnx:NULL"/> <!-- ERROR asnx/structure "group" "<group> cannot stand here" -->
    <namedType name="User" type="Lost"/>
  </asnx:module>
</modules>
