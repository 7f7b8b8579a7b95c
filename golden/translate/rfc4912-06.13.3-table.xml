<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:forms"
             name="Forms"
             targetNamespace="urn:example:forms">

  <namedClass name="FORM">
    <class>
      <valueField name="code" unique="true" type="asnx:INTEGER"/>
      <typeField name="Body"/>
    </class>
  </namedClass>

  <namedObject name="tax" class="tns:FORM">
    <object>
      <field name="code" literalValue="1"/>
      <field name="Body" type="asnx:REAL"/>
    </object>
  </namedObject>

  <namedObjectSet name="Known" class="tns:FORM">
    <objectSet>
      <object ref="tns:tax"/>
      <extension/>
    </objectSet>
  </namedObjectSet>

  <namedType name="Simple">
    <type>
      <constrained>
        <type>
          <fromClass class="tns:FORM" fieldName="code"/>
        </type>
        <table objectSet="tns:Known"/>
      </constrained>
    </type>
  </namedType>

  <namedType name="InLine">
    <type>
      <constrained>
        <type>
          <fromClass class="tns:FORM" fieldName="code"/>
        </type>
        <table>
          <objectSet>
            <union>
              <object ref="tns:tax"/>
              <objectSet ref="tns:Known"/>
            </union>
          </objectSet>
        </table>
      </constrained>
    </type>
  </namedType>

  <namedType name="Filed">
    <type>
      <sequence>
        <attribute name="No" identifier="code">
          <type>
            <constrained>
              <type>
                <fromClass class="tns:FORM" fieldName="code"/>
              </type>
              <table objectSet="tns:Known"/>
            </constrained>
          </type>
        </attribute>
        <element name="head">
          <type>
            <sequence>
              <attribute name="code">
                <type>
                  <constrained>
                    <type>
                      <fromClass class="tns:FORM" fieldName="code"/>
                    </type>
                    <table objectSet="tns:Known"/>
                  </constrained>
                </type>
              </attribute>
            </sequence>
          </type>
        </element>
        <element name="outer">
          <type>
            <constrained>
              <type>
                <fromClass class="tns:FORM" fieldName="Body"/>
              </type>
              <table objectSet="tns:Known">
                <restrictBy>@No</restrictBy>
                <restrictBy>head/@code</restrictBy>
              </table>
            </constrained>
          </type>
        </element>
        <element name="inner">
          <type>
            <sequence>
              <element name="code">
                <type>
                  <constrained>
                    <type>
                      <fromClass class="tns:FORM" fieldName="code"/>
                    </type>
                    <table objectSet="tns:Known"/>
                  </constrained>
                </type>
              </element>
              <element name="near">
                <type>
                  <constrained>
                    <type>
                      <fromClass class="tns:FORM" fieldName="Body"/>
                    </type>
                    <table objectSet="tns:Known">
                      <restrictBy>../code</restrictBy>
                    </table>
                  </constrained>
                </type>
              </element>
              <element name="far">
                <type>
                  <constrained>
                    <type>
                      <fromClass class="tns:FORM" fieldName="Body"/>
                    </type>
                    <table objectSet="tns:Known">
                      <restrictBy>../../@No</restrictBy>
                    </table>
                  </constrained>
                </type>
              </element>
              <element name="top">
                <type>
                  <constrained>
                    <type>
                      <fromClass class="tns:FORM" fieldName="Body"/>
                    </type>
                    <table objectSet="tns:Known">
                      <restrictBy>inner/code</restrictBy>
                    </table>
                  </constrained>
                </type>
              </element>
              <element name="deep">
                <type>
                  <sequence>
                    <element name="body">
                      <type>
                        <constrained>
                          <type>
                            <fromClass class="tns:FORM" fieldName="Body"/>
                          </type>
                          <table objectSet="tns:Known">
                            <restrictBy>../../../head/@code</restrictBy>
                          </table>
                        </constrained>
                      </type>
                    </element>
                  </sequence>
                </type>
              </element>
            </sequence>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Head">
    <type>
      <sequence>
        <attribute name="code">
          <type>
            <constrained>
              <type>
                <fromClass class="tns:FORM" fieldName="code"/>
              </type>
              <table objectSet="tns:Known"/>
            </constrained>
          </type>
        </attribute>
      </sequence>
    </type>
  </namedType>

  <namedType name="Qualified">
    <type>
      <sequence>
        <element ref="tns:head"/>
        <element name="body">
          <type>
            <constrained>
              <type>
                <fromClass class="tns:FORM" fieldName="Body"/>
              </type>
              <table objectSet="tns:Known">
                <restrictBy xmlns:tns="urn:example:forms">tns:head/@code</restrictBy>
              </table>
            </constrained>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <element name="head" type="tns:Head"/>

</asnx:module>
