<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:p="urn:p" name="M">
  <namedType name="Long"><type ref="asnx:NULL" embedded="false"/></namedType>
  <namedType name="Hollow"><type/></namedType> <!-- ERROR asnx/structure "type" "needs a ref attribute, or a definition" -->
  <namedType name="Unknown"><type><record/></type></namedType> <!-- ERROR asnx/structure "record" "but has <record> here" -->
  <namedType name="Double"><type><sequence/><set/></type></namedType> <!-- ERROR asnx/structure "set" "<set> cannot stand here" -->
  <namedType name="Schema"><type ref="p:address" embedded="true" context="urn:c"/></namedType>
  <namedType name="Local"><type ref="address" embedded="1"/></namedType>
  <namedType name="Unbound"><type ref="q:address" embedded="true"/></namedType> <!-- ERROR asnx/structure "q:address" "the prefix q is not declared" -->
  <namedType name="Declared"><type elementType="address" context="urn:c"/></namedType>
  <namedType name="Spaced"><type elementType="address" namespace="urn:p"/></namedType> <!-- ERROR asnx/structure "namespace" "cannot have the attribute namespace" -->
  <namedType name="Mixed"><type elementType="address" embedded="true"/></namedType> <!-- ERROR asnx/structure "embedded" "cannot have the attribute embedded" -->
  <namedType name="Both"><type ref="asnx:NULL" elementType="address"/></namedType> <!-- ERROR asnx/structure "elementType" "cannot have the attribute elementType" -->
</asnx:module>
