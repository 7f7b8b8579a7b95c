<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Draft"
             tagDefault="explicit">

  <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="identifier">{ iso(1) identified-organization(3) id-mod-draft(TBD1) }</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="iri">"/ISO/Draft"</asn1:notation></annotation>

  <namedType name="T" type="asnx:NULL"/>

</asnx:module>
