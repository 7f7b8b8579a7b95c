<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <namedType name="Sound" type="asnx:NULL"/>
  <namedType name="Bare"/> <!-- ERROR asnx/structure "namedType" "needs a type" -->
</asnx:module>
