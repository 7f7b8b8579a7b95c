<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:p="urn:p" name="M">
  <namedType name=" Padded " type=" asnx:NULL " xsi:type="any" asnx:context="p" asnx:literal="false"/>
  <namedType name="Misspelled" type="asnx:NULL" typo="1"/> <!-- ERROR asnx/structure "typo" "cannot have the attribute typo" -->
  <namedType name="Qualified" type="asnx:NULL" p:name="1"/> <!-- ERROR asnx/structure "p:name" "cannot have the attribute p:name" -->
  <namedType name="Reserved" type="asnx:NULL" asnx:format="hex"/> <!-- ERROR asnx/structure "asnx:format" "cannot have the attribute asnx:format" -->
  <namedType name="Unqualified" type="asnx:NULL" context="p"/> <!-- ERROR asnx/structure "context" "cannot have the attribute context" -->
  <namedType name="Foreign" type="asnx:NULL" p:literal="false"/> <!-- ERROR asnx/structure "p:literal" "cannot have the attribute p:literal" -->
  <namedType name="Wordy" type="asnx:NULL">words</namedType> <!-- ERROR asnx/structure "namedType" "cannot hold text" -->
  <namedType name="Twice" type="asnx:NULL"><type ref="asnx:NULL"/></namedType> <!-- ERROR asnx/structure "type" "<type> cannot stand here" -->
  <namedType name="Late"><type ref="asnx:NULL"/><annotation/></namedType> <!-- ERROR asnx/structure "annotation" "is the first child" -->
  <namedType name="Spaced" type="asnx:NULL"><p:note/></namedType> <!-- ERROR asnx/structure "p:note" "only the module element has a namespace" -->
  <namedType name="Prefixed"><asnx:type ref="asnx:NULL"/></namedType> <!-- ERROR asnx/structure "asnx:type" "but has <asnx:type> here" -->
  <namedType name="Close" other="1"><typ/></namedType> <!-- ERROR asnx/structure "typ" "did you mean type" -->
  <namedValue name="onlyOnce"><typ/></namedValue> <!-- ERROR asnx/structure "typ" "needs a type" -->
  <namedType name="Hinted"><type><sequence><member name="a" type="asnx:NULL"/></sequence></type></namedType> <!-- ERROR asnx/structure "member" "what can stand here is <element>" -->
  <namedType name='Quoted' type = 'q:NULL'/> <!-- ERROR asnx/structure "q:NULL" "the prefix q is not declared" -->
  <namedType name="Blank" type=""/> <!-- ERROR asnx/structure "type" "is not a qualified name" -->
  <namedType name="Colons" type="asnx:a:b"/> <!-- ERROR asnx/structure "asnx:a:b" "is not a qualified name" -->
  <namedType name="Distant" type                    ="q:NULL"/> <!-- ERROR asnx/structure "type" "the prefix q is not declared" -->
</asnx:module>
